"""Simulated paper: write into a worksheet's boxes, and photograph it badly.

The boxes are found in the PDF's own drawing, not in our boxes.json.
"""

import io

import numpy
import pypdfium2
from PIL import Image, ImageDraw, ImageFilter, ImageFont

PIXELS_A_POINT = 2.6


def filled_pages(pdf, write):
    """Each page as a picture. `write` gets its index and its count of boxes, and gives texts."""
    document = pypdfium2.PdfDocument(pdf)
    for index, page in enumerate(document):
        picture = page.render(scale=PIXELS_A_POINT, grayscale=True).to_pil().convert("L")
        bounds = (each.get_bounds() for each in page.get_objects([pypdfium2.raw.FPDF_PAGEOBJ_PATH]))
        boxes = [
            (left, top)
            for left, bottom, right, top in bounds
            if 20 < top - bottom < 30 and right - left > 36
        ]
        boxes = [
            each for each in boxes if each[1] < page.get_height() - 110
        ]  # not the sheet's code
        pen, font = ImageDraw.Draw(picture), ImageFont.load_default(34)
        for (left, top), text in zip(boxes, write(index, len(boxes)), strict=True):
            at = ((left + 9) * PIXELS_A_POINT, (page.get_height() - top + 4) * PIXELS_A_POINT)
            pen.text(at, text, fill=50, font=font)
        yield picture
    document.close()


def photographed(page, random, torn=None):
    """JPEG bytes: tilted, in perspective, turned any way, in shadow, blurred and noisy."""
    width, height = page.size
    corners = [(0, 0), (width, 0), (width, height), (0, height)]
    page = page.copy()
    if random.random() < 0.3 if torn is None else torn:
        x, y = random.choice(corners)
        reach = width * 0.2
        ImageDraw.Draw(page).polygon([(x, y), (abs(x - reach), y), (x, abs(y - reach))], fill=70)
    size = numpy.array([1950, 2600])
    tilt, scale = numpy.radians(random.uniform(-7, 7)), random.uniform(0.78, 0.96)
    turn = numpy.array([[numpy.cos(tilt), -numpy.sin(tilt)], [numpy.sin(tilt), numpy.cos(tilt)]])
    seen = (numpy.array(corners) - (width / 2, height / 2)) @ turn * scale + size / 2
    seen += [[random.uniform(-70, 70) for _ in range(2)] for _ in corners]
    rows = []
    for (u, v), (x, y) in zip(seen, corners, strict=True):
        rows += [[u, v, 1, 0, 0, 0, -x * u, -x * v], [0, 0, 0, u, v, 1, -y * u, -y * v]]
    perspective = numpy.linalg.solve(rows, numpy.ravel(corners))
    photo = page.transform(
        tuple(size),
        Image.Transform.PERSPECTIVE,
        perspective,
        Image.Resampling.BILINEAR,
        fillcolor=70,
    )
    pixels = numpy.asarray(
        photo.filter(ImageFilter.GaussianBlur(random.uniform(0.4, 1.5))), "float32"
    )
    ys, xs = numpy.ogrid[-1 : 1 : size[1] * 1j, -1 : 1 : size[0] * 1j]
    angle = random.uniform(0, 6.3)
    edge = xs * numpy.cos(angle) + ys * numpy.sin(angle) + random.uniform(-0.6, 0.6)
    light = 0.9 - random.uniform(0.2, 0.5) / (1 + numpy.exp(-12 * edge))
    noise = numpy.random.default_rng(random.getrandbits(32)).normal(0, 4, pixels.shape)
    photo = Image.fromarray(((25 + 0.88 * pixels) * light + noise).clip(0, 255).astype("uint8"))
    file = io.BytesIO()
    photo.rotate(random.choice((0, 90, 180, 270)), expand=True).save(
        file, "JPEG", quality=random.randint(35, 75)
    )
    return file.getvalue()
