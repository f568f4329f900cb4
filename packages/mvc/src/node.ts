// `razorts/mvc/node`: the only part that needs Node.
export { type Listener, type ListenerOptions, requestListener } from "./node/listener.ts";
