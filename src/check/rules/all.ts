import type { CheckRule } from '../rule';
import { badArgument } from './bad-argument';
import { badFilter } from './bad-filter';
import { brokenLink } from './broken-link';
import { dynamicPartial } from './dynamic-partial';
import { lateValue } from './late-value';
import { legacyClasses } from './legacy-classes';
import { missingAsset } from './missing-asset';
import { missingPartial } from './missing-partial';
import { missingTemplate } from './missing-template';
import { missingTranslation } from './missing-translation';
import { pluginChange } from './plugin-change';
import { pluginHelper } from './plugin-helper';
import { refusedByGhost } from './refused-by-ghost';
import { relevanceOrder } from './relevance-order';
import { removedData } from './removed-data';
import { removedHelper } from './removed-helper';
import { retiredClass } from './retired-class';
import { unknownContext } from './unknown-context';
import { unknownHelper } from './unknown-helper';
import { unknownSetting } from './unknown-setting';
import { unreadBlock } from './unread-block';
import { unusedPartial } from './unused-partial';
import { unusedTemplate } from './unused-template';
import { uploadSeparately } from './upload-separately';

/** Findings of one severity at one place are listed in this order. */
export const RULES: readonly CheckRule[] = [
  removedHelper,
  refusedByGhost,
  removedData,
  unknownHelper,
  badArgument,
  dynamicPartial,
  missingPartial,
  missingAsset,
  badFilter,
  unknownContext,
  pluginHelper,
  relevanceOrder,
  lateValue,
  unknownSetting,
  missingTemplate,
  uploadSeparately,
  retiredClass,
  legacyClasses,
  pluginChange,
  brokenLink,
  missingTranslation,
  unreadBlock,
  unusedPartial,
  unusedTemplate,
];
