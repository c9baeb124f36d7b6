import linker from '@angular/compiler-cli/linker/babel';
import { transformAsync } from '@babel/core';

// Angular's own packages ship half compiled. Its CLI would finish them; this does so without it.
const linkAngular = {
  name: 'link-angular',
  async transform(code, filename) {
    if (!filename.includes('/@angular/') || !code.includes('ɵɵngDeclare')) return null;
    const linked = await transformAsync(code, {
      filename,
      plugins: [linker],
      configFile: false,
      compact: false,
    });
    return linked.code;
  },
};

export default { plugins: [linkAngular] };
