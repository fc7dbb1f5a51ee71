import { main } from './lib/project';
import { packageExtension } from './lib/vsix';

main(async () => {
  await packageExtension();
});
