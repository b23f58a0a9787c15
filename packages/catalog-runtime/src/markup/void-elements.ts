/** The elements that have no content and no end tag, by the HTML standard. */
export const VOID_ELEMENT: RegExp = /^(area|base|br|col|embed|hr|img|input|link|meta|source|track|wbr)$/;
