const childProcess = require('node:child_process');

const { spawn } = childProcess;
let gitProcesses = 0;
childProcess.spawn = (program, ...rest) => {
  if (program === 'git') gitProcesses++;
  return spawn(program, ...rest);
};
process.on('exit', () => process.stderr.write(`\nprobe ${process.resourceUsage().maxRSS} ${gitProcesses}\n`));
