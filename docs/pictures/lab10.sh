lab10_raytrace figure-10-1.txt --out lab10.png
