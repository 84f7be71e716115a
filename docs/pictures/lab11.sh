lab11_fractals --view -0.7473 -0.7433 0.1112 0.1137 --limit 2048 --palette smooth --size 560x350 --out lab11.png
lab11_fractals --do 'key c' --out lab11-mandelbrot.png
lab11_fractals ifs --out lab11-ifs.png
lab11_fractals lsystem plant-4.txt --out lab11-lsystem.png
