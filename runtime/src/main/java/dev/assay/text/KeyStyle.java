package dev.assay.text;

/** How a text source writes its keys. */
public enum KeyStyle {
  FORM,
  ENV,
  DOTTED
}
