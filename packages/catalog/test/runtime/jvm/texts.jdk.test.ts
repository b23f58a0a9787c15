import { copyFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { folderOf } from '../../check.js';
import { findDisagreements } from './compare.js';
import { askJvm, compile, parseAnswers, RECORDED, takeSnapshot, ZONE } from './project.js';

const { JAVA_HOME, JDK25_HOME, RECORD } = process.env;

test.for([['JDK 17', JAVA_HOME], ...(JDK25_HOME ? [['JDK 25', JDK25_HOME]] : [])])(
  'every key in every locale is what ResourceBundle and MessageFormat give on %s',
  async ([name, javaHome]) => {
    const out = folderOf({});
    const snapshot = join(out, 'jvm.json');
    takeSnapshot(snapshot, javaHome);
    const said = askJvm(javaHome);
    if (RECORD && name === 'JDK 17') {
      copyFileSync(snapshot, RECORDED.snapshot);
      writeFileSync(RECORDED.answers, said);
    }

    compile(out, snapshot);
    const answers = parseAnswers(said);
    expect(answers.length).toBeGreaterThan(300);
    expect(await findDisagreements(answers, (bundle) => import(join(out, bundle, 'index.js')), ZONE)).toEqual([]);
  },
);
