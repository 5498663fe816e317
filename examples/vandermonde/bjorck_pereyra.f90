! Björck and Pereyra's solver as a program for --command.
!
!     client=$(npm root)/lastbit/clients/c
!     gfortran -O2 -o bjorck_pereyra "$client/lastbit_linked.c" "$client/lastbit.f90" bjorck_pereyra.f90
!     lastbit verify vandermonde --problem solve --command ./bjorck_pereyra
program bjorck_pereyra
  use lastbit
  implicit none
  double precision, allocatable :: nodes(:), a(:)
  integer :: n, k

  do while (lastbit_next())
    call lastbit_get('nodes', nodes)
    call lastbit_get('rhs', a)
    n = size(nodes)
    if (size(a) /= n) call lastbit_refuse('the matrix is not square')
    if (lastbit_refused()) cycle
    do k = 1, n - 1  ! Newton's divided differences
      a(k + 1:n) = (a(k + 1:n) - a(k:n - 1))/(nodes(k + 1:n) - nodes(1:n - k))
    end do
    do k = n - 1, 1, -1  ! from the Newton basis to the monomials
      a(k:n - 1) = a(k:n - 1) - nodes(k)*a(k + 1:n)
    end do
    call lastbit_answer(a)
  end do
end program
