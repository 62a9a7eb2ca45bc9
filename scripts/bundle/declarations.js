import { dirname, join, relative, resolve } from 'node:path';
import ts from 'typescript';

/** The declarations that the API's own file reaches, and no others. */
export function declarations(project) {
  const { config } = ts.readConfigFile(join(project, 'tsconfig.json'), ts.sys.readFile);
  const { options, fileNames } = ts.parseJsonConfigFileContent(config, ts.sys, project);
  const emitted = new Map();
  const program = ts.createProgram(fileNames, {
    ...options,
    noCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
  });
  program.emit(undefined, (file, text) => emitted.set(resolve(file), text));

  const reached = new Set([join(project, 'src/index.d.ts')]);
  for (const file of reached) {
    for (const { fileName } of ts.preProcessFile(emitted.get(file)).importedFiles) {
      reached.add(resolve(dirname(file), fileName.replace(/\.js$/, '.d.ts')));
    }
  }
  return [...reached].map((file) => [join('types', relative(join(project, 'src'), file)), emitted.get(file)]);
}
