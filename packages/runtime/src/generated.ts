// What generated modules call. Internal: the names and their meanings hold only within one module format.
export { paced as _paced, pause as _pause, reenter as _reenter, resume as _resume } from "./async/awaits.ts";
export { amongAttributes as _amongAttributes, htmxJson as _htmxJson } from "./encoders/attribute-objects.ts";
export {
  afterAmpersand as _afterAmpersand,
  afterLessThan as _afterLessThan,
  afterNumberSign as _afterNumberSign,
  afterOpening as _afterOpening,
  beforeCdataEnd as _beforeCdataEnd,
  beforeCommentEnd as _beforeCommentEnd,
  spaced as _spaced,
} from "./encoders/edges.ts";
export {
  attributeText as _attributeText,
  htmlText as _htmlText,
  inAttribute as _inAttribute,
  srcdoc as _srcdoc,
  toText as _unchanged,
} from "./encoders/html.ts";
export { attributeNames as _attributeNames, tagName as _tagName } from "./encoders/names.ts";
export { conditionalAttribute as _attribute, place as _place } from "./encoders/place.ts";
export {
  afterMinus as _afterMinus,
  asJavaScript as _asJavaScript,
  jsonText as _jsonText,
  jsonValue as _jsonValue,
  nothing as _nothing,
  scriptComment as _scriptComment,
  scriptEdges as _scriptEdges,
  scriptText as _scriptText,
} from "./encoders/script.ts";
export {
  styleComment as _styleComment,
  styleDeclarations as _styleDeclarations,
  styleQuery as _styleQuery,
  styleText as _styleText,
  styleUrl as _styleUrl,
  styleUrlText as _styleUrlText,
  styleValue as _styleValue,
} from "./encoders/style.ts";
export {
  heldValue as _heldValue,
  listedUrlPart as _listedUrlPart,
  queryValue as _queryValue,
  safeAnimationValues as _safeAnimationValues,
  safeRefresh as _safeRefresh,
  safeUrl as _safeUrl,
  safeUrlList as _safeUrlList,
  wholeValue as _wholeValue,
} from "./encoders/url.ts";
export { ANY_SITE as _anySite, callSite as _site } from "./forms/call-site.ts";
export { writeHelper as _writeHelper } from "./forms/field-markup.ts";
export { formViewData as _formViewData } from "./forms/form-view-data.ts";
export { path as _path, step as _step } from "./forms/lambda.ts";
export {
  closeForm as _closeForm,
  isPost as _isPost,
  openForm as _openForm,
  staysOnSite as _staysOnSite,
} from "./forms/open-forms.ts";
export {
  inputTag as _inputTag,
  labelTag as _labelTag,
  messageTag as _messageTag,
  partialTag as _partialTag,
  selectElementTag as _selectTag,
  summaryTag as _summaryTag,
  textAreaTag as _textAreaTag,
} from "./forms/tag-helpers.ts";
export { ajax as _ajax } from "./helpers/ajax.ts";
export { Html as _Html } from "./helpers/html.ts";
export { htmlHelper as _html, movedTo as _at } from "./helpers/html-helper.ts";
export { RoutingUrl as _RoutingUrl } from "./helpers/routing-url.ts";
export { Url as _Url } from "./helpers/url.ts";
export { viewContext as _viewContext } from "./helpers/view-context.ts";
export { tagUrl as _tagUrl } from "./links/tag-helpers.ts";
export type { Untyped as _Untyped } from "./options.ts";
export {
  capture as _capture,
  captureAsync as _captureAsync,
  delegate as _delegate,
  dispose as _dispose,
} from "./pages/blocks.ts";
export { link as _link } from "./pages/definition.ts";
export { beginFragment as _beginFragment, endFragment as _endFragment } from "./pages/fragments.ts";
export { layouts as _layouts } from "./pages/layouts.ts";
export { writePartial as _writePartial } from "./pages/partials.ts";
export {
  defineSection as _section,
  layoutCalls as _layoutCalls,
  writeBody as _writeBody,
  writeSection as _writeSection,
} from "./pages/sections.ts";
export { viewData as _viewData } from "./pages/view-data.ts";
export { defineView as _view, requireFormat as _requireFormat } from "./view.ts";
export { defineViews as _views } from "./views.ts";
export { hold as _hold, release as _release } from "./writers/held-writer.ts";
export { staticRun as _static } from "./writers/static-run.ts";
export {
  beginConstruct as _beginConstruct,
  discardFrom as _discardFrom,
  discardUnfinished as _discardUnfinished,
  endConstruct as _endConstruct,
} from "./writers/unfinished.ts";
