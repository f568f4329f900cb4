// What a development server adds to pages, and shows in their place. `razorts dev` and the Vite plugin share it.
export { errorPage, sendErrorPage } from "./error-page.ts";
export { type Interception, interceptPage } from "./intercept.ts";
export { type Notice, noticeOf, type PanelNode, panel, STYLE } from "./panel.ts";
export { asksForHtml, isLocal, isSubresource, mayGetPage } from "./requests.ts";
