package dev.assay.llm;

/** Who gets a schema. Each takes its own part of JSON Schema. */
public enum Provider {
  /** OpenAI's structured outputs and function calls, in strict mode. */
  OPENAI,
  /** Anthropic's structured outputs and strict tool use. */
  ANTHROPIC,
  /** Gemini's {@code responseJsonSchema} and {@code parametersJsonSchema}. */
  GEMINI,
  /** The input of a tool in the Model Context Protocol. */
  MCP
}
