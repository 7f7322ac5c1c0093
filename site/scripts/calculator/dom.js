// Elements are made one by one and text is only ever text, whatever an address holds.

import { fill } from "../resolver/words.js";

const wording = {};
export const setWording = (given) => Object.assign(wording, given);
export const say = (key, values = {}) => fill(wording[key], values);

const isShown = (value) => value !== false && value !== null && value !== undefined;

function filled(element, attributes, children) {
  for (const [name, value] of Object.entries(attributes)) {
    if (typeof value === "function") element.addEventListener(name, value);
    else if (isShown(value)) element.setAttribute(name, value === true ? "" : value);
  }
  element.append(...children.flat(Infinity).filter(isShown));
  return element;
}

export const html = (tag, attributes = {}, ...children) => filled(document.createElement(tag), attributes, children);

export const svg = (tag, attributes = {}, ...children) =>
  filled(document.createElementNS("http://www.w3.org/2000/svg", tag), attributes, children);
