/* The functions of lastbit.h as symbols, for lastbit.f90 and any other language that calls C. */
#define LASTBIT_API
#include "lastbit.h"
