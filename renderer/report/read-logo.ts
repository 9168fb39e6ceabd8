import { Refusal } from '#shared/words/message'

const LARGEST_SIDE = 480

/** Any picture that the browser can read, as a small PNG that every report format can hold. */
export async function readLogo(file: File): Promise<string> {
  const picture = await createImageBitmap(file).catch(() => {
    throw new Refusal('report.badLogo')
  })
  const scale = Math.min(1, LARGEST_SIDE / Math.max(picture.width, picture.height))
  const canvas = Object.assign(document.createElement('canvas'), {
    width: Math.ceil(picture.width * scale),
    height: Math.ceil(picture.height * scale),
  })
  canvas.getContext('2d')?.drawImage(picture, 0, 0, canvas.width, canvas.height)
  return canvas.toDataURL('image/png')
}
