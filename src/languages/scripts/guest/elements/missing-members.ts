// Lists the members that elements have in Obsidian but not in the sandbox, so that reading one fails with its name.
// Other unknown names read as undefined, because scripts store their own properties on elements.
import { OutOfScope, reportUnsupported } from "../out-of-scope.ts";

const hasWord = (words: string, name: string): boolean => ` ${words} `.includes(` ${name} `);

const UNSUPPORTED =
  "accept accessKey addTextTrack animate appendData areas assignedSlot attachInternals attachShadow " +
  "attributeStyleMap autocapitalize autocomplete autofocus baseURI canPlayType captureStream cellIndex checkValidity " +
  "checkVisibility close compareDocumentPosition complete computedStyleMap content contentDocument contentWindow " +
  "control createCaption createSVGPoint currentSrc currentTime decode defaultChecked defaultSelected defaultValue " +
  "deleteCaption deleteData deleteTFoot deleteTHead doc draggable duration elements enterKeyHint files form " +
  "getAnimations getAttributeNode getAttributeNS getBBox getClientRects getComputedTextLength getCssPropertyValue " +
  "getCTM getElementsByTagNameNS getHTML getPointAtLength getRootNode getScreenCTM getTotalLength hasAttributeNS " +
  "hasPointerCapture hidePopover indeterminate inert innerHeight innerWidth inputMode insertAfter insertData " +
  "instanceOf isActiveElement isContentEditable isDefaultNamespace isEqualNode isSameNode labels load " +
  "lookupNamespaceURI lookupPrefix matchParent moveBefore muted namedItem namespaceURI naturalHeight naturalWidth " +
  "nonce offsetParent onNodeInserted onWindowMigrated outerText ownerSVGElement part pause paused play popover " +
  "position prefix releasePointerCapture removeAttributeNode removeAttributeNS replaceData reportValidity " +
  "requestFullscreen requestPictureInPicture requestPointerLock requestSubmit reset rowIndex sectionRowIndex " +
  "selectionEnd selectionStart setAttributeNode setChildrenInPlace setCustomValidity setHTML setHTMLUnsafe " +
  "setPointerCapture setRangeText setSelectionRange shadowRoot sheet showModal showPicker showPopover slot spellcheck " +
  "splitText stepDown stepUp submit substringData toBlob toDataURL togglePopover transferControlToOffscreen translate " +
  "trigger validationMessage validity valueAsDate valueAsNumber viewBox volume wholeText willValidate win";

const SIZE = /^(?:offset|client|scroll)(?:Width|Height|Top|Left)$/;

/** Warns that the script measures an element, and returns 0, as a browser does for an element that is not displayed. */
export function measure(member: string): number {
  reportUnsupported(`measures an element (${member})`);
  return 0;
}

/** The end of every node's prototype chain. It handles reads of properties that the node does not have. */
export const MISSING_MEMBERS: object = new Proxy(
  {},
  {
    get(target, name, node) {
      if (typeof name === "symbol" || name in target) return Reflect.get(target, name, node);
      if (hasWord(UNSUPPORTED, name)) throw new OutOfScope(`uses an element's ${name}`);
      if (SIZE.test(name)) return measure(name);
      // An event handler such as `onclick` is null until it is set.
      return /^on[a-z]+$/.test(name) ? null : undefined;
    },
  },
);
