type Words<Text extends string> = Text extends `${infer Word} ${infer Rest}` ? Word | Words<Rest> : Text;

type GlobalName = Words<
  | "accesskey autocapitalize autocorrect autofocus class contenteditable dir draggable enterkeyhint exportparts"
  | "hidden id inert inputmode is itemid itemprop itemref itemscope itemtype lang nonce part popover role slot"
  | "spellcheck style tabindex title translate writingsuggestions _"
>;

type HtmlName = Words<
  | "abbr accept action align allow allowfullscreen alt as async autocomplete autoplay bgcolor blocking border"
  | "capture cellpadding cellspacing charset checked cite closedby color cols colspan command commandfor content"
  | "controls controlslist coords crossorigin data datetime decoding default defer dirname disabled download"
  | "enctype fetchpriority for form formaction formenctype formmethod formnovalidate formtarget frameborder headers"
  | "height high href hreflang imagesizes imagesrcset integrity ismap kind label list loading loop low max"
  | "maxlength media method min minlength multiple muted name nomodule novalidate open optimum pattern ping"
  | "placeholder playsinline popovertarget popovertargetaction poster preload property readonly referrerpolicy rel"
  | "required reversed rows rowspan sandbox scope selected shape size sizes span src srcdoc srclang srcset start"
  | "step target type usemap valign value width wrap"
>;

type SvgName = Words<
  | "cx cy d dx dy fill filter focusable mask offset opacity pathLength points preserveAspectRatio r rx ry stroke"
  | "attributeName begin dur gradientTransform gradientUnits in repeatCount result stdDeviation textLength values"
  | "transform version viewBox visibility x x1 x2 xmlns y y1 y2"
>;

/** A rest as another component sees it. What only `Attributes` names must not clash with that component's own props. */
export type PassedProps<Rest> = {
  [Name in keyof Rest as 0 extends 1 & Rest[Name] ? Name : unknown extends Rest[Name] ? never : Name]: Rest[Name];
};

/** What any element may be given. Add it to a component's props to pass the rest on with `@rest`. */
export interface Attributes extends Partial<Record<GlobalName | HtmlName | SvgName, unknown>> {
  [dashed: `${string}-${string}`]: unknown;
  [prefixed: `${string}:${string}`]: unknown;
  [event: `on${string}` | `@${string}` | `#${string}`]: unknown;
}
