lab09_studio --antialiasing multisample --out studio.png
lab09_studio --antialiasing multisample --size 640x360 --do 'key q; key 6; hold w 0.9; hold space 0.1' --out studio-normals.png
lab09_studio sphere.obj --antialiasing multisample --size 640x360 --do 'click 44 264; key q; key b 2; hold w 0.55' --out studio-compared.png
