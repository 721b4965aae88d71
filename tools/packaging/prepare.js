// npm runs this after every install in a checkout, where it does nothing, and in the clone that it makes for
// `npm install git+...`, which it marks with this variable. It is plain JavaScript as tsx may not be installed.
import { execSync } from 'node:child_process';

if (process.env._PACOTE_NO_PREPARE_) {
  execSync('npm run build:all && tsx tools/packaging/gather-dependencies.ts', { stdio: 'inherit' });
}
