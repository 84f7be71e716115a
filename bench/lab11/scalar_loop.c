// The peer of the Mandelbrot job: the plain loop that anyone would write, on one thread.
// scalar_loop UMIN UMAX VMIN VMAX LIMIT WIDTH HEIGHT FILE.ppm

#include <stdio.h>
#include <stdlib.h>

static int diverges(double u, double v, int limit) {
    double re = 0;
    double im = 0;
    for (int i = 0; i < limit; ++i) {
        const double nextRe = re * re - im * im + u;
        im = 2 * re * im + v;
        re = nextRe;
        if (re * re + im * im > 4) {
            return 1;
        }
    }
    return 0;
}

int main(int argc, char** argv) {
    FILE* const file = argc == 9 ? fopen(argv[8], "wb") : NULL;
    if (file == NULL) {
        fputs("expected UMIN UMAX VMIN VMAX LIMIT WIDTH HEIGHT and a file to write\n", stderr);
        return 2;
    }
    const double uMin = atof(argv[1]), uMax = atof(argv[2]);
    const double vMin = atof(argv[3]), vMax = atof(argv[4]);
    const int limit = atoi(argv[5]), width = atoi(argv[6]), height = atoi(argv[7]);

    fprintf(file, "P6\n%d %d\n255\n", width, height);
    for (int y = height - 1; y >= 0; --y) {
        for (int x = 0; x < width; ++x) {
            const double u = x / (width - 1.0) * (uMax - uMin) + uMin;
            const double v = y / (height - 1.0) * (vMax - vMin) + vMin;
            const int level = diverges(u, v, limit) ? 255 : 0;
            for (int channel = 0; channel < 3; ++channel) {
                putc_unlocked(level, file);
            }
        }
    }
    return fclose(file) == 0 ? 0 : 1;
}
