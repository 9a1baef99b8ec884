export const HELP = `Check, fix and move the imports of a JavaScript or TypeScript project.

Usage:
  omnipath-fn check [dir]        Find imports that lead nowhere, or have the wrong letter case
  omnipath-fn fix [dir]          Respell imports and mend their letter case
  omnipath-fn move <from> <to>   Move a file or a folder, and make every import follow

Options:
  --style relative|alias   fix: drop the aliases, or use them in place of ../
  --ext js|ts|none         fix: the extension that imports of source files get
  --dir <dir>              move: the folder to read (default: the working directory)
  --dry-run                fix, move: show each change and write nothing
  --tsconfig <file>        Use this config in place of the one nearest each file
  --alias <key>=<folder>   Add an alias that no config has (repeatable)
  --exclude <glob>         Skip what matches, relative to the folder (repeatable)
  --json                   Print the report as JSON
  -h, --help               Show this text
  -v, --version            Show the version

Examples:
  omnipath-fn check
  omnipath-fn fix src --style relative --alias '$lib=src/lib' --dry-run
  tsc && omnipath-fn fix dist --ext js
  omnipath-fn move src/util.ts src/lib/format.ts

Exit status: 0 with no problem, 1 with problems, 2 if the command was refused or failed.
It needs the package oxc-parser.
`;
