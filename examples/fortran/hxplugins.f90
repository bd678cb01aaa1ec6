! The functions of hxplugins.h for Fortran 2018. Copy this file into your program.
module hxplugins
    use, intrinsic :: iso_c_binding
    implicit none
    private
    public :: hx_open, hx_bind, hx_hydraulic_diameter, hx_evaluate, hx_last_error, hx_release, hx_close
    public :: hx_prepare, hx_outputs, hx_compute, hx_query, hx_discard, hx_cancel_when, hx_text

    integer(c_int), parameter, public :: HX_FAILED = -1, HX_OK = 0, HX_EXTRAPOLATED = 1, HX_ERROR = 2

    ! Text that is passed in must end with c_null_char.
    interface
        type(c_ptr) function hx_open(plugins_json) bind(c)
            import
            character(kind=c_char), intent(in), optional :: plugins_json(*)
        end function

        type(c_ptr) function hx_bind(host, json) bind(c)
            import
            type(c_ptr), value :: host
            character(kind=c_char), intent(in) :: json(*)
        end function

        real(c_double) function hx_hydraulic_diameter(surface) bind(c)
            import
            type(c_ptr), value :: surface
        end function

        integer(c_int) function hx_evaluate(surface, count, re, pr, pr_count, f, j, status) bind(c)
            import
            type(c_ptr), value :: surface
            integer(c_size_t), value :: count, pr_count
            real(c_double), intent(in) :: re(*), pr(*)
            real(c_double), intent(out) :: f(*), j(*)
            integer(c_int8_t), intent(out), optional :: status(*)
        end function

        type(c_ptr) function hx_prepare(host, kind, json, inputs, outputs) bind(c)
            import
            type(c_ptr), value :: host
            character(kind=c_char), intent(in) :: kind(*), json(*)
            character(kind=c_char), intent(in), optional :: inputs(*), outputs(*)
        end function

        type(c_ptr) function hx_outputs(calculation) bind(c)
            import
            type(c_ptr), value :: calculation
        end function

        ! The arrays are inputs(count, number of inputs) and outputs(count, number of outputs).
        integer(c_int) function hx_compute(calculation, count, inputs, outputs, status, messages) bind(c)
            import
            type(c_ptr), value :: calculation
            integer(c_size_t), value :: count
            real(c_double), intent(in), optional :: inputs(*)
            real(c_double), intent(out) :: outputs(*)
            integer(c_int8_t), intent(out), optional :: status(*)
            type(c_ptr), intent(out), optional :: messages(*)
        end function

        type(c_ptr) function hx_query(host, topic, argument) bind(c)
            import
            type(c_ptr), value :: host
            character(kind=c_char), intent(in) :: topic(*)
            character(kind=c_char), intent(in), optional :: argument(*)
        end function

        ! should_stop is c_funloc of an integer(c_int) function with bind(c), which takes data by value.
        integer(c_int) function hx_cancel_when(should_stop, data) bind(c)
            import
            type(c_funptr), value :: should_stop
            type(c_ptr), value :: data
        end function

        integer(c_int) function hx_discard(calculation) bind(c)
            import
            type(c_ptr), value :: calculation
        end function

        integer(c_int) function hx_release(surface) bind(c)
            import
            type(c_ptr), value :: surface
        end function

        integer(c_int) function hx_close(host) bind(c)
            import
            type(c_ptr), value :: host
        end function

        type(c_ptr) function last_error_pointer() bind(c, name="hx_last_error")
            import
        end function

        integer(c_size_t) function strlen(text) bind(c)
            import
            type(c_ptr), value :: text
        end function
    end interface

contains

    function hx_last_error() result(message)
        character(:), allocatable :: message

        message = hx_text(last_error_pointer())
    end function

    ! A copy of the text that hx_outputs or hx_query returns, or that a message of hx_compute points to. NULL gives ''.
    function hx_text(address) result(text)
        type(c_ptr), intent(in) :: address
        character(:), allocatable :: text
        character(kind=c_char), pointer :: letters(:)

        text = ''
        if (.not. c_associated(address)) return
        call c_f_pointer(address, letters, [strlen(address)])
        text = transfer(letters, repeat(' ', size(letters)))
    end function
end module
