// The site's pages. Keys and questions are not here: a page asks its program for them.
//
// opens           the kind of file that may be dropped on it: see site/opening.js
// scene           the file that its editor shows if the command line names none
// isAboutPixels   its own pixels are shown enlarged, and it is not drawn more finely on a fine screen
// answersSavedAs  for the typed lines whose answer is a file, that file's name
// examples        arguments, each of which becomes a link
// fetchesFirst    the starts of the paths of the data that it always needs; the rest comes when it is read

const bodies = ['kocka.obj', 'sphere.obj', 'torus.obj', 'teddy.obj'];
const renderer = ['shaders/', 'fonts/'];

export const exercises = { name: 'learn', title: 'Write the labs yourself', picture: 'learn',
  summary: 'Start here. Write each week in C++, and see it checked and drawn in this tab. There is nothing to install.' };

export const programs = [
  { name: 'lab01_math', title: '1. Vectors and matrices', picture: 'lab01', isConsole: true,
    summary: 'A library of vectors and matrices, with linear systems, barycentric coordinates and reflection.',
    examples: ['solve', 'barycentric', 'reflect', 'solve 1 1 1 6 -1 -2 1 -2 2 1 3 13'] },
  { name: 'lab02_triangles', title: '2. A first OpenGL program', picture: 'lab02',
    summary: 'Three clicks make a triangle, in the colour that the keys choose.' },
  { name: 'lab03_lines', title: '3. Lines', picture: 'lab03', isAboutPixels: true,
    summary: 'Two clicks make a line, drawn as Bresenham does and clipped as Cohen and Sutherland do.' },
  { name: 'lab04_polygons', title: '4. Polygons', picture: 'lab04', isAboutPixels: true,
    summary: 'Click a polygon together, fill it, and test points against it.' },
  { name: 'lab05_objtest', title: '5. 3D bodies', picture: 'lab05', isConsole: true, opens: 'model',
    summary: 'Read a body from an OBJ file, test points against it, and normalise it.', examples: bodies,
    answersSavedAs: { normiraj: 'normalised.obj', normalize: 'normalised.obj' } },
  { name: 'lab06_projection', title: '6. Projections', picture: 'lab06', opens: 'model',
    summary: "A body in perspective, by OpenGL's matrices and by our own.", examples: bodies },
  { name: 'lab07_culling', title: '7. Culling', picture: 'lab07', opens: 'model',
    summary: 'Three ways to leave out the faces that look away.', examples: bodies },
  { name: 'lab08_bezier', title: '8. Bézier curves', picture: 'lab08',
    summary: 'Click points, and see the curves that approximate them and pass through them.' },
  { name: 'lab09_shading', title: '9. Shading', picture: 'lab09', opens: 'model',
    summary: "Phong's lighting, with flat and Gouraud shading and a z-buffer.", examples: bodies },
  { name: 'lab10_raytrace', title: '10. Ray tracing', picture: 'lab10-glass', opens: 'scene', scene: 'manual.txt',
    summary: 'Shadows and reflections, traced again as you edit the scene.',
    examples: ['manual.txt', 'figure-10-1.txt', 'glass.txt', 'kaleidoscope.txt', 'teddy.txt'] },
  { name: 'lab11_fractals', title: '11. Fractals', picture: 'lab11-mandelbrot', opens: 'fractal',
    summary: 'The Mandelbrot set, iterated function systems and L-systems.',
    examples: ['mandelbrot', 'ifs', 'lsystem'], fetchesFirst: ['models/ifs/', 'models/lsystems/'] },
  { name: 'lab09_studio', title: 'The studio', picture: 'studio', opens: 'anything', isWide: true,
    summary: 'Every stage of rendering a model, from its vertices to its textures.',
    examples: ['teddy.obj', 'tank/tank.obj', 'helicopter/helicopter.obj'],
    fetchesFirst: [...renderer, 'studio-shaders/', 'models/stages/', 'models/motorcycle/'] },
  { name: 'lab09_effects', title: 'The effects lab', picture: 'effects-on', opens: 'json', isWide: true,
    summary: 'Highlights, bump mapping and shadows, each with a switch.',
    fetchesFirst: [...renderer, 'models/stages/', 'models/effects/', 'models/textures/'] },
  { name: 'lab09_outpost', title: 'The outpost', picture: 'outpost', opens: 'json', isWide: true,
    summary: 'Fly through a desert camp by day and by night, in fog, wind and rain.',
    fetchesFirst: [...renderer, 'outpost-shaders/', 'models/outpost/', 'models/tank/', 'models/helicopter/'] },
];
