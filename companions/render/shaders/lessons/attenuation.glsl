// The factor of a point light at the distance d. kc, kl and kq are the constant, the linear and
// the quadratic coefficient.
float attenuation(float d, float kc, float kl, float kq) {
    return 1.0 / (kc + kl * d + kq * d * d);
}
