lab11_fractals --view -0.743643887037184 -0.743643887037134 0.131825904205297 0.131825904205327 --limit 10000 --palette smooth --size 500x300 --out lab11.png
lab11_fractals --do 'key c' --out lab11-mandelbrot.png
lab11_fractals ifs --out lab11-ifs.png
lab11_fractals lsystem plant-4.txt --out lab11-lsystem.png
