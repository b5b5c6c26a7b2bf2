import type {NaturalDimensions, RasterImage, VectorImage} from './content.js'

/** The natural dimensions of an image that has `resolution` pixels in one CSS pixel. */
export function atResolution(
  {kind, natural}: RasterImage | VectorImage,
  resolution: number
): NaturalDimensions {
  if (kind === 'vector' || resolution === 1) return natural
  const {width, height, ratio} = natural
  return {width: width && width / resolution, height: height && height / resolution, ratio}
}
