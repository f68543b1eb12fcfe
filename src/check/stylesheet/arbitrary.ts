// Tailwind's arbitrary values and properties: `bg-[#ff00ff]`, `[color:red]`. Also UnoCSS's `bg-#ff00ff`.
import { placeOfProperty, type Place } from './places.js';

interface ArbitraryValue {
  readonly text: string;
  readonly start: number;
  readonly place: Place;
  readonly property: string | undefined;
}

const ARBITRARY =
  /(?<![\w-])(?:(?:bg|text|border(?:-[a-z]{1,2})?|divide|outline|(?:inset-)?ring(?:-offset)?|(?:inset-|drop-|text-)?shadow|fill|stroke|from|via|to|accent|caret|decoration|placeholder)-\[(?:([a-z-]+):)?|\[(--[\w-]+|[a-z-]+):)([^\s[\]]+)\](?!:)/g;

const HEX_UTILITY =
  /(?<![\w-])(?:bg|text|border(?:-[a-z]{1,2})?|divide|outline|ring|shadow|fill|stroke|from|via|to|accent|caret|decoration|c|(?:[a-z]+-){0,3}color)-(#[#\w]{3,})(?=[\s/:!]|$)/g;

/** UnoCSS takes a hex color with no brackets around it. */
export function hexUtilitiesIn(classes: { readonly text: string; readonly start: number }): ArbitraryValue[] {
  if (!classes.text.includes('-#')) return [];
  return [...classes.text.matchAll(HEX_UTILITY)].map(({ 0: whole, 1: text, index }) => ({
    place: 'hinted',
    property: undefined,
    text,
    start: classes.start + index + whole.length - text.length,
  }));
}

/** Tailwind's arbitrary values and properties, with spaces for their underscores. */
export function arbitraryValuesIn(classes: { readonly text: string; readonly start: number }): ArbitraryValue[] {
  return [...classes.text.matchAll(ARBITRARY)].flatMap(({ 0: whole, 1: type, 2: property, 3: value, index }) => {
    // Tailwind adds the spaces that a calculation lacks.
    if ((type && type !== 'color' && type !== 'image') || /calc\(/.test(value)) return [];
    // Tailwind 3 puts var() around a name.
    if (/^--[\w-]+$/.test(value)) return [];
    const text = value.replace(/--[\w-]+|\$_+|_/g, (found) => (found === '_' ? ' ' : found));
    const place = property ? placeOfProperty(property) : type === 'color' ? 'only' : 'hinted';
    return [{ place, property, text, start: classes.start + index + whole.length - value.length - 1 }];
  });
}
