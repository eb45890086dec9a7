package dev.assay.parser;

import dev.assay.annotations.Alias;
import dev.assay.annotations.Name;
import dev.assay.convert.NameConverter;
import dev.assay.cursor.ConvertingScalar;
import dev.assay.spi.Scalar;
import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** Reads the names of an enum's constants at run time, for a look-up by its class. */
final class EnumNames {
  private EnumNames() {}

  static <T> Scalar<T> scalar(Class<T> type) {
    return new ConvertingScalar<>(
        new NameConverter<>(Arrays.asList(type.getEnumConstants()), rows(type), false));
  }

  private static String[][] rows(Class<?> type) {
    Object[] constants = type.getEnumConstants();
    String[][] rows = new String[constants.length][];
    for (int i = 0; i < rows.length; i++) {
      Field field;
      try {
        field = type.getField(((Enum<?>) constants[i]).name());
      } catch (NoSuchFieldException e) {
        throw new IllegalStateException(e);
      }
      Name name = field.getAnnotation(Name.class);
      Alias alias = field.getAnnotation(Alias.class);
      List<String> row = new ArrayList<>(List.of(name == null ? field.getName() : name.value()));
      Collections.addAll(row, alias == null ? new String[0] : alias.value());
      rows[i] = row.toArray(new String[0]);
    }
    return rows;
  }
}
