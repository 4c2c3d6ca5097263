// The compiler emits only code, and the built package reads these files from the same place as the source does.
import { cpSync } from 'node:fs';

cpSync(new URL('rml', import.meta.url), new URL('../../dist/specs/rml', import.meta.url), { recursive: true });
