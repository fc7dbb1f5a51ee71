import { buildExtension } from './lib/bundle';
import { main } from './lib/project';

main(() => buildExtension({ debug: process.argv.includes('--debug') }));
