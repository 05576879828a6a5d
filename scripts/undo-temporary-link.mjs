// `npm install -g git+…` prepares its temporary clone with a nested `npm install`, which inherits the `-g` and so
// links the clone where the package belongs. npm would unpack through that link, delete the clone, and report success.
import fs from 'node:fs';
import path from 'node:path';

const { npm_config_global_prefix: prefix = '', npm_package_name: name = '' } = process.env;
const installed = path.join(prefix, process.platform === 'win32' ? '' : 'lib', 'node_modules', name);
const here = fs.realpathSync('.');

const isTemporaryClone = /_cacache[\\/]tmp[\\/]git-clone[^\\/]*$/.test(here);
if (isTemporaryClone && fs.existsSync(installed) && fs.realpathSync(installed) === here) {
  fs.unlinkSync(installed);
  fs.mkdirSync(installed);
}
