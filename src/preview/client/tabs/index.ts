import { dataTab } from './data';
import { pageTab } from './page';
import { pluginsTab } from './plugins';
import { collectProblems, problemsTab } from './problems';
import { queriesTab } from './queries';
import { switchesTab } from './switches';
import type { InspectorTab } from './tab';
import { urlsTab } from './urls';

export const TABS: readonly InspectorTab[] = [
  { name: 'Page', render: pageTab },
  { name: 'Data', render: dataTab },
  { name: 'Queries', render: queriesTab, count: ({ report }) => report.queries.length },
  { name: 'Problems', render: problemsTab, count: (context) => collectProblems(context).count },
  { name: 'Switches', render: switchesTab, count: ({ report }) => report.switches.touched },
  { name: 'URLs', render: urlsTab },
  { name: 'Plugins', render: pluginsTab, count: ({ report }) => report.pluginChanges.length },
];
