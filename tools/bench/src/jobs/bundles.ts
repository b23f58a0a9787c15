import { ResourceBundle } from '@x/resource-bundle';
import { drawInputs, type Job } from '../job.js';

const TAGS = ['en-US', 'en-GB', 'de-DE', 'de-AT', 'fr-FR', 'pt-BR', 'ja-JP', 'zh-TW'];
const source = { Messages: 'yes=Yes', Messages_de: 'yes=Ja', Messages_fr: 'yes=Oui', Messages_pt_BR: 'yes=Sim' };
const tags = drawInputs((random) => TAGS[Math.floor(random() * TAGS.length)]!);
const bundles = new Map(TAGS.map((tag) => [tag, ResourceBundle.getBundle('Messages', tag, source)]));

const jobs: readonly Job[] = [
  {
    name: 'ResourceBundle.getBundle of a loaded bundle, and one string',
    ours: (index) => ResourceBundle.getBundle('Messages', tags[index], source).getString('yes'),
    peer: { name: "the caller's own Map of bundles", run: (index) => bundles.get(tags[index]!)!.getString('yes') },
  },
];

export default jobs;
