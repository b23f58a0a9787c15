import { loadMessage, parseMessage, storeMessage } from '@x/message-format';
import { loadIcuMessage, parseIcuMessage } from '@x/message-format/icu';
import { expect, test } from 'vitest';
import { types } from './all-types.js';

// Users keep files that hold these. Add to them, but never change one.
const JAVA_V1 = `[1,"java",[0]," has ",[1,"choice",[["-Infinity#","none"],["0<",[1,"number","0.0"],"'s"]]],[2,"date"]]`;
const ICU_V1 =
  '[1,"icu",["g","select",[["f","She"],["other",["who"]]]]," ",["b","<",[["n","plural",[["=0","no"],["other",["#"]]],"1"]]],' +
  '["n","selectordinal",[["few","rd"],["other","th"]],"0"]]';

test('version 1 loads', () => {
  const options = { locale: 'en-US', types };
  expect(loadMessage(JSON.parse(JAVA_V1), options)(['Ana', 2])).toBe("Ana has 2.0's{2}");
  expect(loadMessage(JSON.parse(JAVA_V1), options)(['Ana', 0])).toBe('Ana has none{2}');
  expect(loadIcuMessage(JSON.parse(ICU_V1), options)({ g: 'f', n: 3, b: (text) => `*${text}*` })).toBe('She *2*rd');
});

test('version 1 is what is written', () => {
  const java = parseMessage("{0} has {1,choice,-∞#none|0<{1,number,0.0}''''s}{2,date}");
  const icu = parseIcuMessage(
    '{g,select,f{She}other{{who}}} <b>{n,plural,offset:1 =0{no}other{#}}</b>{n,selectordinal,few{rd}other{th}}',
    { tags: true },
  );
  expect([java, icu].map((tree) => JSON.stringify(storeMessage(tree)))).toEqual([JAVA_V1, ICU_V1]);
});

test.each([
  [[2, 'java', 'a'], 'UNKNOWN_MESSAGE_VERSION'],
  [[1, 'icu', 'a'], 'WRONG_MESSAGE_SYNTAX'],
  ['Hi {0}', 'BAD_STORED_MESSAGE'],
  [[1, 'java', 5], 'BAD_STORED_MESSAGE'],
  [[1, 'java', ['who']], 'BAD_STORED_MESSAGE'],
  [[1, 'java', [0, 'choice', []]], 'BAD_STORED_MESSAGE'],
  [[1, 'java', [0, 'select', [['other']]]], 'BAD_STORED_MESSAGE'],
])('%j is refused', (stored, code) => {
  expect(() => loadMessage(stored as never)).toThrow(expect.objectContaining({ code }));
});

test('a fault in a style shows the argument that has it', () => {
  expect(() => loadMessage([1, 'java', 'On ', [0, 'date', 'yyyy-jj']], { types })).toThrow(
    expect.objectContaining({ pattern: '{0,date,yyyy-jj}', offset: 13 }),
  );
});
