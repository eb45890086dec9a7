package dev.assay.settings;

import dev.assay.Options;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Environment variables. Those that name no setting belong to other programs, and are ignored. */
record EnvLayer(Map<String, String> values, String variablePrefix) implements Layer {
  @Override
  public void define(Variables variables, Options options) {
    variables.defineEnvironment(values);
  }

  @Override
  public Value read(Context context) {
    FlatTree tree = new FlatTree(KeyStyle.VARIABLE, context);
    values.forEach(
        (name, text) -> {
          if (name.startsWith(variablePrefix) && text != null) {
            tree.addKnown(
                name.substring(variablePrefix.length()),
                new Value.Text(text, name, false, Set.of(name)));
          }
        });
    return tree.build();
  }

  @Override
  public String spell(List<String> path) {
    return KeyStyle.variable(variablePrefix, path);
  }
}
