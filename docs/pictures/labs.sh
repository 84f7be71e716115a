lab02_triangles --out lab02.png --do 'click 60 400; click 220 70; click 380 400; key n 2; click 250 300; click 430 50; click 590 330; key n; click 150 440; click 330 220; click 520 450; key n; click 40 60; click 190 190; click 30 260; key n; click 470 260; click 610 420; click 400 400'
lab03_lines --out lab03.png --do 'key k; key o; click 30 60; click 610 400; click 90 450; click 520 20; click 330 460; click 260 30; click 620 180; click 20 290; click 500 440; click 620 300'
lab04_polygons --out lab04.png --do 'key k; click 146 274; click 165 193; click 280 145; click 496 269; click 453 370; click 342 423; click 232 408; click 175 360; key p; key n'
lab06_projection --out lab06.png
lab07_culling torus.obj --out lab07.png --do 'key 2'
lab08_bezier --out lab08.png --do 'click 90 380; click 170 130; click 330 300; click 450 110; click 550 360'
lab09_shading teddy.obj --out lab09.png --do 'key g'
