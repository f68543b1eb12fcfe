/** The exports that are not raced, by the reason. */
export const UNRACED = {
  'is a check of text or of data that no peer makes': `
    assertHex assertHsl assertOklch assertRgb colorSchema createColor cssColor cssColors defineColors readable tryColors`,
  'needs a page, which no peer knows of': 'isCssColor pageColor resolveColor',
  'is a class that users do not call': 'Color ColorParseError',
  'is a change that no peer has': 'invertLightness',
  'is a space, or about light, and no peer has it': `
    adapt cam02Jab cam02Jmh defineSpace display-p3-linear fromWavelength hct hcy hsluv lms ryb uvw xyy ycbcr`,
  'works on a palette in a way that no peer does': `
    categorical cosineScale describeColor filterColors findHarmony nearestWebSafe ramp randomColors sortColors statistics toSvg`,
  'is a list of colors': 'cividis inferno magma namedColors okabeIto plasma presets webSafeColors',
  'is an effect that no peer has': 'combine composeMatrices findConfusions',
  'works on typed arrays, where the peers only convert':
    'applyMatrix packPixels readPixel sortPixels unpackPixels writePixel',
  'belongs to an entry whose rivals are other packages': `
    auditContrast colorSupport contrastingTone createColorSet createTheme default egal gradient readTokens style tonalPalette toneContrast tryTheme`,
};
