import type { CheckRule } from '../rule';
import { badArgument } from './bad-argument';
import { badFilter } from './bad-filter';
import { badOptionValue } from './bad-option-value';
import { badPackage } from './bad-package';
import { badSetting } from './bad-setting';
import { brokenLink } from './broken-link';
import { cappedLimitRule } from './capped-limit';
import { duplicateDescription } from './duplicate-description';
import { dynamicPartial } from './dynamic-partial';
import { emailIgnored } from './email-ignored';
import { emptyTranslation } from './empty-translation';
import { escapedBody } from './escaped-body';
import { flaggedByGhost } from './flagged-by-ghost';
import { ignoredBlock } from './ignored-block';
import { impossibleMatch } from './impossible-match';
import { lateValue } from './late-value';
import { legacyClasses } from './legacy-classes';
import { missingAsset } from './missing-asset';
import { missingBody } from './missing-body';
import { missingCardStyle } from './missing-card-style';
import { missingContent } from './missing-content';
import { missingCssFile } from './missing-css-file';
import { missingGhostFoot } from './missing-ghost-foot';
import { missingGhostHead } from './missing-ghost-head';
import { missingInclude } from './missing-include';
import { missingLayoutTag } from './missing-layout-tag';
import { missingPartial } from './missing-partial';
import { missingTemplate } from './missing-template';
import { missingTranslation } from './missing-translation';
import { pluginChange } from './plugin-change';
import { pluginHelper } from './plugin-helper';
import { printedRecord } from './printed-record';
import { refusedByGhost } from './refused-by-ghost';
import { relevanceOrder } from './relevance-order';
import { removedApi } from './removed-api';
import { removedData } from './removed-data';
import { removedHelper } from './removed-helper';
import { retiredClass } from './retired-class';
import { unknownContext } from './unknown-context';
import { unknownField } from './unknown-field';
import { unknownHelper } from './unknown-helper';
import { unknownImageSize } from './unknown-image-size';
import { unknownOption } from './unknown-option';
import { unknownSetting } from './unknown-setting';
import { unreadBlock } from './unread-block';
import { unusedPartial } from './unused-partial';
import { unusedSetting } from './unused-setting';
import { unusedTemplate } from './unused-template';
import { uploadSeparately } from './upload-separately';
import { wrongScope } from './wrong-scope';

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
  unknownField,
  missingInclude,
  wrongScope,
  unknownOption,
  badOptionValue,
  unknownImageSize,
  impossibleMatch,
  ignoredBlock,
  printedRecord,
  escapedBody,
  missingBody,
  missingContent,
  missingLayoutTag,
  missingGhostHead,
  missingGhostFoot,
  missingTemplate,
  flaggedByGhost,
  emptyTranslation,
  duplicateDescription,
  removedApi,
  cappedLimitRule,
  badPackage,
  badSetting,
  unusedSetting,
  missingCssFile,
  missingCardStyle,
  uploadSeparately,
  emailIgnored,
  retiredClass,
  legacyClasses,
  pluginChange,
  brokenLink,
  missingTranslation,
  unreadBlock,
  unusedPartial,
  unusedTemplate,
];
