! Prints f and j of an offset strip fin as CSV. With the library built into DIR by host/Native/build.sh:
!
!     gfortran hxplugins.f90 strip_fin.f90 -L DIR -lhxplugins -Wl,-rpath,DIR -o strip_fin
program strip_fin
    use, intrinsic :: iso_c_binding
    use hxplugins
    implicit none

    character(*), parameter :: json = '{ "model": "osf/muzychka", "parameters": { "finSpacing": "1.5 mm", &
        &"finHeight": "6.2 mm", "finThickness": "0.1 mm", "stripLength": "3.2 mm" } }'
    real(c_double), parameter :: re(*) = [200, 500, 1000, 2000, 5000], pr(*) = [0.71_c_double]
    real(c_double) :: f(size(re)), j(size(re))
    type(c_ptr) :: host, fin
    integer :: i

    host = hx_open()
    if (.not. c_associated(host)) call fail()
    fin = hx_bind(host, json // c_null_char)
    if (.not. c_associated(fin)) call fail()
    if (hx_evaluate(fin, size(re, kind=c_size_t), re, pr, size(pr, kind=c_size_t), f, j) /= HX_OK) call fail()
    if (hx_close(host) /= HX_OK) call fail()

    print '(a)', 're,f,j'
    do i = 1, size(re)
        print '(g0, 2(",", g0))', re(i), f(i), j(i)
    end do

contains

    subroutine fail()
        use, intrinsic :: iso_fortran_env, only: error_unit

        write (error_unit, '(a)') hx_last_error()
        stop 1, quiet=.true.
    end subroutine
end program
