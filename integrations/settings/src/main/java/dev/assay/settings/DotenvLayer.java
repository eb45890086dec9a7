package dev.assay.settings;

import dev.assay.Options;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** The variables of a {@code .env} file. */
record DotenvLayer(Path file, String variablePrefix) implements Layer {
  @Override
  public void define(Variables variables, Options options) throws UnreadableFile {
    if (Files.exists(file)) {
      for (DotenvParser.Assignment line : DotenvParser.parse(file, TextFiles.read(file, options))) {
        String origin = line.name() + " in " + file + ", line " + line.number();
        variables.define(this, line.name(), line.text(), line.literal(), origin);
      }
    }
  }

  @Override
  public Value read(Context context) {
    FlatTree tree = new FlatTree(KeyStyle.VARIABLE, context);
    for (Map.Entry<String, Value> variable : context.variables().definedBy(this).entrySet()) {
      if (variablePrefix.isEmpty()) {
        // Without a prefix, nothing shows that an unknown variable was meant for this program.
        tree.addKnown(variable.getKey(), variable.getValue());
      } else if (variable.getKey().startsWith(variablePrefix)) {
        tree.addAny(variable.getKey().substring(variablePrefix.length()), variable.getValue());
      }
    }
    return tree.build();
  }

  @Override
  public String spell(List<String> path) {
    return KeyStyle.variable(variablePrefix, path);
  }
}
