// Mesa never frees its glDrawPixels cache. tests/support/leaks.txt excuses that by the driver's
// name, which LeakSanitizer can only see if the driver is still loaded at the end.

int dlclose(void* library) {
    (void)library;
    return 0;
}
