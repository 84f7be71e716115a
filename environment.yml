# All that the programs need, from conda-forge, for a Linux computer on which you cannot be root.
# docs/install.md has the steps. Each comment names the lines of packages.txt that a package stands for.
# The system's own OpenGL driver draws: libegl-mesa0 libgl1-mesa-dri
# conda-forge's Xvfb offers no OpenGL, so irg_check needs the system's: xvfb
# conda-forge has no stb_image.h: libstb-dev
name: irg-labs
channels:
  - conda-forge
  - nodefaults
dependencies:
  - c-compiler
  - cxx-compiler      # g++
  - binutils
  - cmake             # cmake
  - ninja             # ninja-build
  - fmt               # libfmt-dev
  - glm               # libglm-dev
  - cli11             # libcli11-dev
  - zlib              # zlib1g-dev

  - pkg-config        # pkg-config
  - freeglut          # freeglut3-dev
  - glew              # libglew-dev
  - libglu            # libglu1-mesa-dev
  - libgl-devel
  - libopengl-devel
  - libegl-devel      # libegl-dev
  - xorg-libx11       # libx11-dev
  - xorg-xorgproto
  - imgui             # libimgui-dev
  - font-ttf-dejavu   # fonts-dejavu-core

  - libhwy            # libhwy-dev
  - mpfr              # libmpfr-dev
  - nlohmann_json     # nlohmann-json3-dev
  - assimp            # libassimp-dev
  - xorg-libxtst      # libxtst-dev
  - xorg-libxdamage   # libxdamage-dev
  - libarchive        # libarchive-dev
  - bubblewrap        # bubblewrap
  - make              # make
