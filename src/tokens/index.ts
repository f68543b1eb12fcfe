export { auditContrast, type AuditedPair } from './audit.js';
export { readTokens, type TokenColors, type TokenOptions } from './read.js';
