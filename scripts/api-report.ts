// Compares the built package's public API with docs/api-report, or with --update rewrites that.
import { resolve } from 'node:path';
import { Extractor, ExtractorConfig, ExtractorLogLevel } from '@microsoft/api-extractor';

const ENTRIES = {
  index: 'dist/index.d.ts',
  element: 'dist/element/index.d.ts',
  react: 'dist/element/react.d.ts',
  'vfd-display': 'dist/element/standalone.d.ts',
};

const update = process.argv.includes('--update');
const silent = { default: { logLevel: ExtractorLogLevel.None } };

for (const [name, entry] of Object.entries(ENTRIES)) {
  const config = ExtractorConfig.prepare({
    configObjectFullPath: undefined,
    packageJsonFullPath: resolve('package.json'),
    configObject: {
      projectFolder: resolve(),
      mainEntryPointFilePath: entry,
      newlineKind: 'lf',
      compiler: {
        overrideTsconfig: {
          compilerOptions: { strict: true, module: 'nodenext', types: [] },
          files: [entry],
        },
      },
      apiReport: {
        enabled: true,
        reportFileName: name,
        reportFolder: 'docs/api-report',
        reportTempFolder: '.cache/api-report',
        // A type that a signature mentions is a promise too, exported or not.
        includeForgottenExports: true,
      },
      messages: { extractorMessageReporting: silent, tsdocMessageReporting: silent },
    },
  });
  const result = Extractor.invoke(config, {
    localBuild: update,
    printApiReportDiff: !update,
  });
  if (!result.succeeded) {
    console.error(`The API of ${entry} is not as reported. If that is meant, run: npm run api`);
    process.exitCode = 1;
  }
}
