lab10_raytrace figure-10-1.txt --out lab10.png
lab10_raytrace kaleidoscope.txt --samples 16 --out lab10-kaleidoscope.png
lab10_raytrace glass.txt --samples 16 --out lab10-glass.png
lab10_raytrace teddy.txt --samples 16 --out lab10-teddy.png
