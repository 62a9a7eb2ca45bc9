const ENTRY = {
  file: { type: 'string', description: "The path of the skill's file, as the question gives it" },
  line: { type: 'integer', description: 'The number of the line that is now false' },
  quote: { type: 'string', description: 'The false words, copied from that one line' },
  evidence: { type: 'string', description: 'One whole changed line that shows it, without its + or -' },
  reason: { type: 'string', description: 'One short sentence on what is true now' },
  sure: { type: 'boolean', description: 'True when the changed lines leave no doubt' },
  suggestion: {
    anyOf: [{ type: 'string' }, { type: 'null' }],
    description: 'The whole line as it should read, or null',
  },
} as const;

/**
 * The JSON Schema of one answer. Strict structured output wants every property required and no others allowed,
 * so a suggestion that is left out is null.
 */
export const ANSWER_SCHEMA = {
  type: 'object',
  properties: {
    wrong: {
      type: 'array',
      items: { type: 'object', properties: ENTRY, required: Object.keys(ENTRY), additionalProperties: false },
    },
  },
  required: ['wrong'],
  additionalProperties: false,
} as const;
