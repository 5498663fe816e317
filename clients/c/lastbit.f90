! The side of "lastbit verify --command" that a Fortran program needs, over lastbit.h. Fortran 2008.
!
!     gfortran lastbit_linked.c lastbit.f90 my_program.f90
!
!     do while (lastbit_next())
!       call lastbit_get('matrix', a)
!       if (lastbit_refused()) cycle
!       call lastbit_answer(my_determinant(a))
!     end do
module lastbit
  use, intrinsic :: iso_c_binding
  implicit none
  private
  public :: lastbit_next, lastbit_has, lastbit_get, lastbit_get_indices, lastbit_answer, lastbit_refuse, lastbit_refused

  ! call lastbit_get(name, value) allocates text, a vector or a matrix to fit. A field that is missing or of another
  ! shape refuses the case, and gives 0 or an empty value.
  interface lastbit_get
    module procedure get_text, get_integer, get_number, get_vector, get_matrix
    module procedure get_complex_vector, get_complex_matrix
  end interface

  ! call lastbit_answer(value) answers the case, and call lastbit_answer(value, part='Q') gives one part of a record.
  interface lastbit_answer
    module procedure answer_logical, answer_integer, answer_number, answer_vector, answer_matrix
    module procedure answer_complex, answer_complex_vector, answer_complex_matrix
  end interface

  integer(c_int), parameter :: column_major = 1
  type(c_ptr) :: cases = c_null_ptr

  interface
    type(c_ptr) function c_open() bind(c, name='lastbit_open')
      import
    end function
    integer(c_int) function c_next(c) bind(c, name='lastbit_next')
      import
      type(c_ptr), value :: c
    end function
    integer(c_int) function c_refused(c) bind(c, name='lastbit_refused')
      import
      type(c_ptr), value :: c
    end function
    subroutine c_refuse(c, reason) bind(c, name='lastbit_refuse')
      import
      type(c_ptr), value :: c
      character(kind=c_char), intent(in) :: reason(*)
    end subroutine
    integer(c_int) function c_has(c, name) bind(c, name='lastbit_has')
      import
      type(c_ptr), value :: c
      character(kind=c_char), intent(in) :: name(*)
    end function
    type(c_ptr) function c_text(c, name) bind(c, name='lastbit_text')
      import
      type(c_ptr), value :: c
      character(kind=c_char), intent(in) :: name(*)
    end function
    integer(c_size_t) function c_length(text) bind(c, name='strlen')
      import
      type(c_ptr), value :: text
    end function
    real(c_double) function c_number(c, name) bind(c, name='lastbit_number')
      import
      type(c_ptr), value :: c
      character(kind=c_char), intent(in) :: name(*)
    end function
    type(c_ptr) function c_vector(c, name, length) bind(c, name='lastbit_vector')
      import
      type(c_ptr), value :: c
      character(kind=c_char), intent(in) :: name(*)
      integer(c_size_t), intent(out) :: length
    end function
    type(c_ptr) function c_complex_vector(c, name, length) bind(c, name='lastbit_complex_vector')
      import
      type(c_ptr), value :: c
      character(kind=c_char), intent(in) :: name(*)
      integer(c_size_t), intent(out) :: length
    end function
    type(c_ptr) function c_matrix(c, name, layout, rows, columns) bind(c, name='lastbit_matrix')
      import
      type(c_ptr), value :: c
      character(kind=c_char), intent(in) :: name(*)
      integer(c_int), value :: layout
      integer(c_size_t), intent(out) :: rows, columns
    end function
    type(c_ptr) function c_complex_matrix(c, name, layout, rows, columns) bind(c, name='lastbit_complex_matrix')
      import
      type(c_ptr), value :: c
      character(kind=c_char), intent(in) :: name(*)
      integer(c_int), value :: layout
      integer(c_size_t), intent(out) :: rows, columns
    end function
    subroutine c_part(c, name) bind(c, name='lastbit_part')
      import
      type(c_ptr), value :: c
      character(kind=c_char), intent(in) :: name(*)
    end subroutine
    subroutine c_answer_boolean(c, value) bind(c, name='lastbit_answer_boolean')
      import
      type(c_ptr), value :: c
      integer(c_int), value :: value
    end subroutine
    subroutine c_answer_number(c, value) bind(c, name='lastbit_answer_number')
      import
      type(c_ptr), value :: c
      real(c_double), value :: value
    end subroutine
    subroutine c_answer_vector(c, values, length) bind(c, name='lastbit_answer_vector')
      import
      type(c_ptr), value :: c
      real(c_double), intent(in) :: values(*)
      integer(c_size_t), value :: length
    end subroutine
    subroutine c_answer_matrix(c, values, layout, rows, columns) bind(c, name='lastbit_answer_matrix')
      import
      type(c_ptr), value :: c
      real(c_double), intent(in) :: values(*)
      integer(c_int), value :: layout
      integer(c_size_t), value :: rows, columns
    end subroutine
    subroutine c_answer_complex(c, re, im) bind(c, name='lastbit_answer_complex')
      import
      type(c_ptr), value :: c
      real(c_double), value :: re, im
    end subroutine
    subroutine c_answer_complex_vector(c, values, length) bind(c, name='lastbit_answer_complex_vector')
      import
      type(c_ptr), value :: c
      complex(c_double_complex), intent(in) :: values(*)
      integer(c_size_t), value :: length
    end subroutine
    subroutine c_answer_complex_matrix(c, values, layout, rows, columns) bind(c, name='lastbit_answer_complex_matrix')
      import
      type(c_ptr), value :: c
      complex(c_double_complex), intent(in) :: values(*)
      integer(c_int), value :: layout
      integer(c_size_t), value :: rows, columns
    end subroutine
  end interface

contains

  ! Sends the reply to the case in hand, and waits for another. It is false when there are no more.
  logical function lastbit_next()
    if (.not. c_associated(cases)) cases = c_open()
    lastbit_next = c_next(cases) /= 0
  end function

  logical function lastbit_refused()
    lastbit_refused = c_refused(cases) /= 0
  end function

  subroutine lastbit_refuse(reason)
    character(*), intent(in) :: reason
    call c_refuse(cases, trim(reason)//c_null_char)
  end subroutine

  logical function lastbit_has(name)
    character(*), intent(in) :: name
    lastbit_has = c_has(cases, trim(name)//c_null_char) /= 0
  end function

  subroutine get_text(name, value)
    character(*), intent(in) :: name
    character(:), allocatable, intent(out) :: value
    character(kind=c_char), pointer :: letters(:)
    type(c_ptr) :: text
    text = c_text(cases, trim(name)//c_null_char)
    call c_f_pointer(text, letters, [c_length(text)])
    allocate (character(size(letters)) :: value)
    if (size(letters) > 0) value = transfer(letters, value)
  end subroutine

  subroutine get_number(name, value)
    character(*), intent(in) :: name
    real(c_double), intent(out) :: value
    value = c_number(cases, trim(name)//c_null_char)
  end subroutine

  subroutine get_integer(name, value)
    character(*), intent(in) :: name
    integer, intent(out) :: value
    real(c_double) :: number
    call get_number(name, number)
    value = 0
    if (are_integers(name, [number])) value = nint(number)
  end subroutine

  subroutine get_vector(name, value)
    character(*), intent(in) :: name
    real(c_double), allocatable, intent(out) :: value(:)
    real(c_double), pointer :: entries(:)
    integer(c_size_t) :: length
    type(c_ptr) :: copy
    copy = c_vector(cases, trim(name)//c_null_char, length)
    allocate (value(length))
    if (length == 0) return
    call c_f_pointer(copy, entries, [length])
    value = entries
  end subroutine

  subroutine get_complex_vector(name, value)
    character(*), intent(in) :: name
    complex(c_double_complex), allocatable, intent(out) :: value(:)
    complex(c_double_complex), pointer :: entries(:)
    integer(c_size_t) :: length
    type(c_ptr) :: copy
    copy = c_complex_vector(cases, trim(name)//c_null_char, length)
    allocate (value(length))
    if (length == 0) return
    call c_f_pointer(copy, entries, [length])
    value = entries
  end subroutine

  ! A list such as rows or columns, counted from 1.
  subroutine lastbit_get_indices(name, value)
    character(*), intent(in) :: name
    integer, allocatable, intent(out) :: value(:)
    real(c_double), allocatable :: numbers(:)
    call get_vector(name, numbers)
    allocate (value(0))
    if (are_integers(name, numbers)) value = nint(numbers) + 1
  end subroutine

  logical function are_integers(name, numbers)
    character(*), intent(in) :: name
    real(c_double), intent(in) :: numbers(:)
    are_integers = all(abs(numbers) < huge(0) .and. abs(numbers - aint(numbers)) <= 0)
    if (.not. are_integers) call lastbit_refuse('the field "'//trim(name)//'" does not fit in integers')
  end function

  subroutine get_matrix(name, value)
    character(*), intent(in) :: name
    real(c_double), allocatable, intent(out) :: value(:, :)
    real(c_double), pointer :: entries(:, :)
    integer(c_size_t) :: rows, columns
    type(c_ptr) :: copy
    copy = c_matrix(cases, trim(name)//c_null_char, column_major, rows, columns)
    allocate (value(rows, columns))
    if (rows*columns == 0) return
    call c_f_pointer(copy, entries, [rows, columns])
    value = entries
  end subroutine

  subroutine get_complex_matrix(name, value)
    character(*), intent(in) :: name
    complex(c_double_complex), allocatable, intent(out) :: value(:, :)
    complex(c_double_complex), pointer :: entries(:, :)
    integer(c_size_t) :: rows, columns
    type(c_ptr) :: copy
    copy = c_complex_matrix(cases, trim(name)//c_null_char, column_major, rows, columns)
    allocate (value(rows, columns))
    if (rows*columns == 0) return
    call c_f_pointer(copy, entries, [rows, columns])
    value = entries
  end subroutine

  subroutine name_part(part)
    character(*), intent(in), optional :: part
    if (present(part)) call c_part(cases, trim(part)//c_null_char)
  end subroutine

  subroutine answer_logical(value, part)
    logical, intent(in) :: value
    character(*), intent(in), optional :: part
    call name_part(part)
    call c_answer_boolean(cases, merge(1_c_int, 0_c_int, value))
  end subroutine

  subroutine answer_integer(value, part)
    integer, intent(in) :: value
    character(*), intent(in), optional :: part
    call name_part(part)
    call c_answer_number(cases, real(value, c_double))
  end subroutine

  subroutine answer_number(value, part)
    real(c_double), intent(in) :: value
    character(*), intent(in), optional :: part
    call name_part(part)
    call c_answer_number(cases, value)
  end subroutine

  subroutine answer_vector(value, part)
    real(c_double), intent(in) :: value(:)
    character(*), intent(in), optional :: part
    call name_part(part)
    call c_answer_vector(cases, value, size(value, kind=c_size_t))
  end subroutine

  subroutine answer_matrix(value, part)
    real(c_double), intent(in) :: value(:, :)
    character(*), intent(in), optional :: part
    call name_part(part)
    call c_answer_matrix(cases, value, column_major, size(value, 1, c_size_t), size(value, 2, c_size_t))
  end subroutine

  subroutine answer_complex(value, part)
    complex(c_double_complex), intent(in) :: value
    character(*), intent(in), optional :: part
    call name_part(part)
    call c_answer_complex(cases, real(value), aimag(value))
  end subroutine

  subroutine answer_complex_vector(value, part)
    complex(c_double_complex), intent(in) :: value(:)
    character(*), intent(in), optional :: part
    call name_part(part)
    call c_answer_complex_vector(cases, value, size(value, kind=c_size_t))
  end subroutine

  subroutine answer_complex_matrix(value, part)
    complex(c_double_complex), intent(in) :: value(:, :)
    character(*), intent(in), optional :: part
    call name_part(part)
    call c_answer_complex_matrix(cases, value, column_major, size(value, 1, c_size_t), size(value, 2, c_size_t))
  end subroutine
end module
