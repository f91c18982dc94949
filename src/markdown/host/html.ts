import { htmlBlockNames, htmlRawNames } from "micromark-util-html-tag-name";
import { textAt } from "./memory.ts";

const EMAIL = /^[^@]+@[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?(?:\.[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?)*$/i;

export const htmlHost = {
  isRawElement: (start: number, end: number): boolean => htmlRawNames.includes(textAt(start, end).toLowerCase()),
  isBlockElement: (start: number, end: number): boolean => htmlBlockNames.includes(textAt(start, end).toLowerCase()),
  isEmail: (start: number, end: number): boolean => EMAIL.test(textAt(start, end)),
};
