// What generated modules call. Internal: the names and their meanings hold only within one module format.
export { paced as _paced, pause as _pause, reenter as _reenter, resume as _resume } from "./core/async/awaits.ts";
export type { PassedProps as _PassedProps } from "./core/base/attributes.ts";
export { assume as _assume, pass as _pass } from "./core/base/narrowing.ts";
export type { Printed as _Printed } from "./core/base/printed.ts";
export type { Untyped as _Untyped } from "./core/base/types.ts";
export {
  type Component as _Component,
  defineComponent as _component,
  type NoProps as _NoProps,
} from "./core/define-component.ts";
export { defineView as _view, requireFormat as _requireFormat } from "./core/define-view.ts";
export { defineViews as _views } from "./core/define-views.ts";
export { amongAttributes as _amongAttributes, htmxJson as _htmxJson } from "./core/encoders/attribute-objects.ts";
export {
  classValue as _classValue,
  dataValue as _dataValue,
  datetimeValue as _datetimeValue,
  inputValue as _inputValue,
  orNothing as _orNothing,
  ownText as _ownText,
  srcsetValue as _srcsetValue,
  withoutFalse as _withoutFalse,
} from "./core/encoders/attribute-values.ts";
export {
  afterAmpersand as _afterAmpersand,
  afterLessThan as _afterLessThan,
  afterNumberSign as _afterNumberSign,
  afterOpening as _afterOpening,
  beforeCdataEnd as _beforeCdataEnd,
  beforeCommentEnd as _beforeCommentEnd,
  spaced as _spaced,
} from "./core/encoders/edges.ts";
export {
  attributeText as _attributeText,
  htmlText as _htmlText,
  inAttribute as _inAttribute,
  srcdoc as _srcdoc,
  toText as _unchanged,
} from "./core/encoders/html.ts";
export {
  attributeNames as _attributeNames,
  tagName as _tagName,
  xmlTagName as _xmlTagName,
} from "./core/encoders/names.ts";
export { place as _place } from "./core/encoders/place.ts";
export {
  afterKeyword as _afterKeyword,
  afterMinus as _afterMinus,
  asJavaScript as _asJavaScript,
  beforeDot as _beforeDot,
  beforeKeyword as _beforeKeyword,
  bracketNegative as _bracketNegative,
  bracketObject as _bracketObject,
  jsonText as _jsonText,
  jsonValue as _jsonValue,
  jsxAttribute as _jsxAttribute,
  jsxReferences as _jsxReferences,
  jsxString as _jsxString,
  jsxText as _jsxText,
  nothing as _nothing,
  scriptComment as _scriptComment,
  scriptEdges as _scriptEdges,
  scriptText as _scriptText,
  startStatement as _startStatement,
} from "./core/encoders/script.ts";
export {
  afterHexEscape as _afterHexEscape,
  styleComment as _styleComment,
  styleDeclarations as _styleDeclarations,
  styleImport as _styleImport,
  styleQuery as _styleQuery,
  styleText as _styleText,
  styleUrl as _styleUrl,
  styleUrlText as _styleUrlText,
  styleValue as _styleValue,
} from "./core/encoders/style.ts";
export {
  heldValue as _heldValue,
  listedUrlPart as _listedUrlPart,
  queryValue as _queryValue,
  safeAnimationValues as _safeAnimationValues,
  safeRefresh as _safeRefresh,
  safeUrl as _safeUrl,
  safeUrlList as _safeUrlList,
  wholeValue as _wholeValue,
} from "./core/encoders/url.ts";
export {
  attributeValue as _attributeValue,
  classText as _classText,
  joinText as _joinText,
  type PropSource as _PropSource,
  passedOn as _passedOn,
} from "./core/encoders/written-attributes.ts";
export {
  afterCdataBracket as _afterCdataBracket,
  cdata as _cdata,
  inXml as _inXml,
  inXmlAttribute as _inXmlAttribute,
  inXmlComment as _inXmlComment,
  xmlValue as _xmlValue,
} from "./core/encoders/xml.ts";
export { endVersionedTag as _endVersionedTag } from "./core/pages/asset-versions.ts";
export {
  beginMarkup as _beginMarkup,
  capture as _capture,
  captureAsync as _captureAsync,
  capturePending as _capturePending,
  delegate as _delegate,
  dispose as _dispose,
} from "./core/pages/blocks.ts";
export { importedComponent as _importedComponent, propsOf as _props } from "./core/pages/components.ts";
export { link as _link } from "./core/pages/definition.ts";
export { beginFragment as _beginFragment, endFragment as _endFragment } from "./core/pages/fragments.ts";
export { layouts as _layouts } from "./core/pages/layouts.ts";
export { beginTag as _beginTag, endTag as _endTag } from "./core/pages/merged-tags.ts";
export {
  beginNonceTag as _beginNonceTag,
  endNonceTag as _endNonceTag,
  writeNonce as _nonce,
} from "./core/pages/nonces.ts";
export type { Page as _Caller } from "./core/pages/page.ts";
export { writePartial as _writePartial } from "./core/pages/partials.ts";
export {
  defineSection as _section,
  layoutCalls as _layoutCalls,
  writeBody as _writeBody,
  writeSection as _writeSection,
} from "./core/pages/sections.ts";
export { viewData as _viewData } from "./core/pages/view-data.ts";
export { ajax as _ajax } from "./core/scope/ajax.ts";
export { globalOr as _globalOr } from "./core/scope/globals.ts";
export { Html as _Html } from "./core/scope/html.ts";
export { Url as _Url } from "./core/scope/url.ts";
export { viewContext as _viewContext } from "./core/scope/view-context.ts";
export {
  beginPush as _beginPush,
  pushAsync as _pushAsync,
  stackCalls as _stackCalls,
  writeStack as _writeStack,
} from "./core/stacks/calls.ts";
export { conditionalAttribute as _attribute } from "./core/writers/conditional-attribute.ts";
export {
  beginContent as _beginContent,
  keepFirstNewline as _keepFirstNewline,
  keepNewline as _keepNewline,
} from "./core/writers/first-newline.ts";
export { hold as _hold, release as _release } from "./core/writers/held-writer.ts";
export { staticRun as _static } from "./core/writers/static-run.ts";
export {
  beginConstruct as _beginConstruct,
  discardFrom as _discardFrom,
  discardUnfinished as _discardUnfinished,
  endConstruct as _endConstruct,
} from "./core/writers/unfinished.ts";
export {
  closeForm as _closeForm,
  isPost as _isPost,
  openForm as _openForm,
  staysOnSite as _staysOnSite,
} from "./forms/controls/open-forms.ts";
export { optionScope as _optionScope } from "./forms/controls/option-scope.ts";
export {
  fieldTag as _fieldTag,
  inputTag as _inputTag,
  labelTag as _labelTag,
  messageTag as _messageTag,
  optionsTag as _optionsTag,
  partialTag as _partialTag,
  selectElementTag as _selectTag,
  summaryTag as _summaryTag,
  textAreaTag as _textAreaTag,
} from "./forms/controls/tag-helpers.ts";
export { ANY_SITE as _anySite, callSite as _site } from "./forms/fields/call-site.ts";
export { writeHelper as _writeHelper } from "./forms/fields/field-markup.ts";
export { formViewData as _formViewData } from "./forms/fields/form-view-data.ts";
export { path as _path, step as _step } from "./forms/fields/lambda.ts";
export { htmlHelper as _html, movedTo as _at } from "./helpers/html-helper.ts";
export { RoutingUrl as _RoutingUrl } from "./routing/routing-url.ts";
export { tagUrl as _tagUrl } from "./routing/tag-helpers.ts";
