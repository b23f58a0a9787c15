// A small project for each convention, and how `Texts.java` is to read it.
const RESOURCES = 'src/main/resources';
const pom = (...groups: string[]) =>
  groups.map((group) => `<dependency><groupId>${group}</groupId></dependency>`).join('');

const ENGLISH = "plain=It's {open}\ntwice=It''s open\nsum={0} owes {1,number,currency} since {2,date,short}\n";
const GERMAN = "plain=Wie geht's, Jörg\nsum={0} schuldet {1,number,currency} seit {2,date,long}\n";
const FORMATTED = ENGLISH.replace(' {open}', '');

export const PROJECTS = {
  MessageFormat: {
    files: {
      [`${RESOURCES}/a/M.properties`]: FORMATTED,
      [`${RESOURCES}/a/M_de.properties`]: "twice=Geht''s\nsum={0}: {1}",
    },
    bundle: 'a/M',
  },
  "Spring's basename and encoding in YAML": {
    files: {
      [`${RESOURCES}/application.yml`]:
        'v: @version@\nspring:\n  messages:\n    basename: i18n.texts\n    encoding: ISO-8859-15\n',
      [`${RESOURCES}/i18n/texts.properties`]: ENGLISH,
      [`${RESOURCES}/i18n/texts_de.properties`]: Buffer.from(`${GERMAN}twice=5 \xA4`, 'latin1'),
    },
    bundle: 'i18n/texts',
    options: ['-Dreader=spring', '-Dencoding=ISO-8859-15'],
  },
  "Spring's always-use-message-format": {
    files: {
      [`${RESOURCES}/application.properties`]: 'spring.messages.always-use-message-format=true',
      [`${RESOURCES}/messages.properties`]: FORMATTED,
      [`${RESOURCES}/messages_de.properties`]: GERMAN,
    },
    bundle: 'messages',
  },
  'Struts beside Spring': {
    files: {
      'pom.xml': pom('org.springframework', 'org.apache.struts'),
      [`${RESOURCES}/messages.properties`]: FORMATTED,
      [`${RESOURCES}/messages_de.properties`]: GERMAN,
    },
    bundle: 'messages',
  },
  NLS: {
    files: {
      'src/a/Messages.java': 'class Messages extends NLS { static final String NAME = "a.messages"; }',
      'src/a/messages.properties': "open=Can't open {0}: {1}\nquoted='{0}' is {0}\nplain=It''s",
      'src/a/messages_de.properties': "open={1}: {0} geht's nicht",
    },
    folders: ['src'],
    bundle: 'a/messages',
    options: ['-Dreader=nls'],
  },
  printf: {
    files: {
      [`${RESOURCES}/M.properties`]: "has=%s's disk has %,d files, %.2f%% full\nplain=It's {here}",
      [`${RESOURCES}/M_de.properties`]: 'has=%s hat %,d Dateien, %,.1f%% voll',
    },
    bundle: 'M',
    options: ['-Dreader=printf'],
  },
  'a placeholder, and no base file': {
    files: {
      [`${RESOURCES}/M_en.properties`]: "Added\\ %0=Added '%0' to %1\nplain=It's {here}",
      [`${RESOURCES}/M_de.properties`]: "Added\\ %0=%1 hat nun '%0'\nplain=Geht's",
    },
    bundle: 'M',
    options: ['-Dreader=percent'],
  },
  'two folders of one class path': {
    files: {
      [`${RESOURCES}/M.properties`]: FORMATTED,
      'src/main/dist/lang/M_de_DE.properties': GERMAN.replace("'", "''"),
      [`${RESOURCES}/tinylog.properties`]: 'writer.format={date} {level}: {message}',
    },
    folders: [RESOURCES, 'src/main/dist/lang'],
    bundle: 'M',
  },
};
